//! A rectangle of the surface that one flute sweeps: a stretch of its edge, over a stretch of time.

use glam::{DVec2, DVec3};

use super::passes::{Pass, Stretch};

/// Three by three points, by time and then along the outline.
pub type Net = [[DVec3; 3]; 3];

#[derive(Clone, Copy)]
pub enum Way {
    AlongEdge,
    InTime,
}

/// It keeps its points of the edge and its angles of the spindle, because they are slow to find and its halves share them.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub pass: &'a Pass<'a>,
    /// How often it has been halved.
    pub depth: u8,
    along: [f64; 2],
    t: [f64; 2],
    /// Each at the start, the middle and the end.
    edge: [DVec3; 3],
    spins: [DVec2; 3],
}

#[inline(always)]
fn thirds([from, to]: [f64; 2]) -> [f64; 3] {
    [from, 0.5 * (from + to), to]
}

impl<'a> Piece<'a> {
    /// A stretch of the edge, over all the time of a pass.
    #[inline(always)]
    pub fn new(pass: &'a Pass<'a>, Stretch { along, edge }: Stretch) -> Self {
        Self { pass, depth: 0, along, t: [0.0, 1.0], edge, spins: pass.spins }
    }

    #[inline(always)]
    pub fn net(&self) -> Net {
        let (mut net, times) = (Net::default(), thirds(self.t));
        for (time, points) in net.iter_mut().enumerate() {
            let place = self.pass.place(times[time], self.spins[time]);
            for (point, on_edge) in points.iter_mut().zip(self.edge) {
                *point = place.transform_point3(on_edge);
            }
        }
        net
    }

    /// The first half, which is number 0, or the second.
    #[inline(always)]
    pub fn half(&self, way: Way, number: usize) -> Self {
        let mut half = Self { depth: self.depth + 1, ..*self };
        let halved = |range: [f64; 2]| [thirds(range)[number], thirds(range)[number + 1]];
        match way {
            Way::AlongEdge => {
                half.along = halved(self.along);
                half.edge = [self.edge[number], self.pass.edge.at(thirds(half.along)[1]), self.edge[number + 1]];
            }
            Way::InTime => {
                let (from, to) = (self.spins[number], self.spins[number + 1]);
                half.t = halved(self.t);
                half.spins = [from, (from + to).normalize(), to];
            }
        }
        half
    }
}

/// How far the middles stand off the chords: along the outline, and in time.
#[inline(always)]
pub fn bows(net: &Net) -> [[DVec3; 3]; 2] {
    let mut bows = [[DVec3::ZERO; 3]; 2];
    for line in 0..3 {
        bows[0][line] = net[line][1] - net[line][0].midpoint(net[line][2]);
        bows[1][line] = net[1][line] - net[0][line].midpoint(net[2][line]);
    }
    bows
}
