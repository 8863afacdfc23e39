//! A face's loops as closed polygons in its surface's parameters. Seams and poles are what makes that hard: a point
//! on a seam has two places, and a pole is a whole line.

use glam::{DVec2, DVec3};

use super::{Corner, Face, Use};
use crate::geometry::{Foot, Surface, distance_to_segment};

/// An edge farther than this from its face, in mm, belongs to another surface.
const FARTHEST_EDGE: f64 = 0.2;
/// A point that moves less than this, in mm, over the whole range of a parameter is a pole.
const POLE: f64 = 1e-4;
/// A point of an edge has been found on the surface once it is within this share of the tolerance.
const FOUND_SHARE: f64 = 0.1;
/// Points that are nearer together than this many mm are one.
const SAME_POINT: f64 = 1e-7;
/// Parameters, and shares of a side, that differ by less than this are the same.
const HAIR: f64 = 1e-6;

pub const CROSSING: &str = "its edges cross each other";

/// One chord of an edge, by its place among that edge's chords.
#[derive(Debug, Clone, Copy)]
pub struct Chord {
    pub edge: usize,
    pub place: usize,
}

#[derive(Debug, Clone, Copy)]
pub struct Node {
    pub corner: Corner,
    /// The chord that starts here. There is none along a pole, or on a made-up seam.
    chord: Option<Chord>,
}

pub struct Outline {
    pub rings: Vec<Vec<Node>>,
}

/// A loop, and how far its end is from its start in (u, v): not at all, unless it winds round the surface.
struct Strand {
    nodes: Vec<Node>,
    winding: DVec2,
}

/// A point of a loop that has been found on the surface.
#[derive(Clone, Copy)]
struct Located {
    node: Node,
    /// At a pole, the parameter that does not move the point.
    free_way: Option<usize>,
}

/// The error says why a face cannot be meshed.
pub type Outcome<T> = Result<T, &'static str>;

/// Each corner of a ring with the next one, and the last with the first.
pub fn sides<T>(ring: &[T]) -> impl Iterator<Item = (&T, &T)> + Clone {
    ring.iter().zip(ring.iter().cycle().skip(1))
}

/// The area in (u, v), which is negative for a ring that runs clockwise.
fn area(ring: &[Node]) -> f64 {
    sides(ring).map(|(a, b)| 0.5 * (a.corner.uv - ring[0].corner.uv).perp_dot(b.corner.uv - ring[0].corner.uv)).sum()
}

fn contains(ring: &[Node], point: DVec2) -> bool {
    let crosses = |(a, b): &(&Node, &Node)| {
        let (a, b) = (a.corner.uv, b.corner.uv);
        (a.y > point.y) != (b.y > point.y) && a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x) > point.x
    };
    sides(ring).filter(crosses).count() % 2 == 1
}

fn shifted(nodes: &[Node], by: DVec2) -> impl DoubleEndedIterator<Item = Node> {
    nodes.iter().map(move |node| Node { corner: Corner { uv: node.corner.uv + by, ..node.corner }, ..*node })
}

/// The start of each chord of a loop, in the order in which the loop passes them.
fn points_of(uses: &[Use], chords: &[Vec<DVec3>]) -> Vec<(DVec3, Chord)> {
    let mut points = Vec::new();
    for &Use { edge, forward } in uses {
        let ends = &chords[edge];
        let places = 0..ends.len() - 1;
        if forward {
            points.extend(places.map(|place| (ends[place], Chord { edge, place })));
        } else {
            points.extend(places.rev().map(|place| (ends[place + 1], Chord { edge, place })));
        }
    }
    points
}

/// Of points in a row that coincide, keeps the last. An edge of no length stands for a pole, and gives such points.
fn drop_repeats(points: &mut Vec<(DVec3, Chord)>) {
    points.reverse();
    points.dedup_by_key(|(point, _)| *point);
    points.reverse();
    if let [(first, _), .., (last, _)] = points[..]
        && first == last
    {
        points.pop();
    }
}

/// Corners and poles are reached along different sides, which differ in the last bits. This makes them one point.
fn join_coinciding(ring: &mut [Node]) {
    for index in 0..ring.len() {
        let point = ring[index].corner.point;
        if let Some(earlier) = ring[..index].iter().find(|node| node.corner.point.distance(point) < SAME_POINT) {
            ring[index].corner.point = earlier.corner.point;
        }
    }
}

impl Strand {
    /// The loop cut open at a node and shifted. It ends on that node again, one winding further on.
    fn opened_at(&self, start: usize, by: DVec2) -> Vec<Node> {
        let (before, after) = self.nodes.split_at(start);
        let end = shifted(&after[..1], by + self.winding).map(|node| Node { chord: None, ..node });
        shifted(after, by).chain(shifted(before, by + self.winding)).chain(end).collect()
    }
}

impl Outline {
    /// `chords` holds the ends of each edge's chords.
    pub fn of(face: &Face, chords: &[Vec<DVec3>], tolerance: f64) -> Outcome<Self> {
        let chart = Chart { surface: &face.surface, tolerance };
        let (mut rings, mut winding) = (Vec::new(), Vec::new());
        for uses in &face.loops {
            let strand = chart.strand(points_of(uses, chords))?;
            if strand.winding == DVec2::ZERO { rings.push(strand.nodes) } else { winding.push(strand) }
        }
        rings.retain(|ring| ring.len() > 1);
        rings.sort_by(|a, b| area(b).abs().total_cmp(&area(a).abs()));
        let has_only_holes = || rings.is_empty() || area(&rings[0]) < 0.0 && chart.is_closed();
        let outer = match &winding[..] {
            [] if has_only_holes() => chart.whole(&rings)?,
            [] => rings.remove(0),
            [only] => chart.band(only, &chart.pole_beside(only)?, &rings)?,
            [first, second] if first.winding == -second.winding => chart.band(first, second, &rings)?,
            _ => return Err("its loops wind round its surface in a way that bounds nothing"),
        };
        for hole in &mut rings {
            *hole = chart.shifted_into(&outer, hole);
        }
        rings.insert(0, outer);
        Ok(Self { rings })
    }

    /// Each chord of a real edge, with its step in (u, v).
    pub fn chords(&self) -> impl Iterator<Item = (Chord, DVec2)> {
        self.rings.iter().flat_map(|ring| sides(ring)).filter_map(|(a, b)| Some((a.chord?, b.corner.uv - a.corner.uv)))
    }

    pub fn bounds(&self) -> [DVec2; 2] {
        let all = self.rings.iter().flatten().map(|node| node.corner.uv);
        all.fold([DVec2::INFINITY, DVec2::NEG_INFINITY], |[low, high], uv| [low.min(uv), high.max(uv)])
    }

    /// The face's area in (u, v), provided that the first ring holds the others.
    pub fn area(&self) -> f64 {
        area(&self.rings[0]).abs() - self.rings[1..].iter().map(|ring| area(ring).abs()).sum::<f64>()
    }
}

/// A surface, seen as the plane of its parameters.
struct Chart<'a> {
    surface: &'a Surface,
    tolerance: f64,
}

impl Chart<'_> {
    /// The whole number of periods that is nearest to a step.
    fn whole_turns(&self, step: DVec2) -> DVec2 {
        DVec2::from_array(
            [0, 1].map(|way| self.surface.periods[way].map_or(0.0, |period| (step[way] / period).round() * period)),
        )
    }

    /// The nearest whole number of periods to a step, and one more and one less in each parameter.
    fn turns(&self, step: DVec2) -> impl Iterator<Item = DVec2> + use<> {
        let ([u, v], nearest) = (self.surface.periods.map(|period| period.unwrap_or(0.0)), self.whole_turns(step));
        [-1.0, 1.0, 0.0].into_iter().flat_map(move |a| [-1.0, 1.0, 0.0].map(|b| nearest + DVec2::new(a * u, b * v)))
    }

    /// The parameter that does not move the point, if it is a pole.
    fn free_way(&self, uv: DVec2) -> Option<usize> {
        let jet = self.surface.at(uv);
        (0..2).find(|&way| {
            [jet.du, jet.dv][way].length() * (self.surface.domain[way][1] - self.surface.domain[way][0]) < POLE
        })
    }

    /// Whether the surface has no rim, since each parameter either comes round or ends in poles.
    fn is_closed(&self) -> bool {
        let [[u0, u1], [v0, v1]] = self.surface.domain;
        let rims = [
            [DVec2::new(u0, 0.5 * (v0 + v1)), DVec2::new(u1, 0.5 * (v0 + v1))],
            [DVec2::new(0.5 * (u0 + u1), v0), DVec2::new(0.5 * (u0 + u1), v1)],
        ];
        (0..2).all(|way| {
            self.surface.periods[way].is_some()
                || rims[way].iter().all(|&uv| uv.is_finite() && self.free_way(uv).is_some())
        })
    }

    /// A hole, shifted by the whole periods that put most of it inside a ring.
    fn shifted_into(&self, outer: &[Node], hole: &[Node]) -> Vec<Node> {
        const PROBES: usize = 8;
        let probes_inside = |by: &DVec2| {
            let probes = shifted(hole, *by).step_by(1 + hole.len() / PROBES);
            probes.filter(|node| contains(outer, node.corner.uv)).count()
        };
        let by = self.turns(outer[0].corner.uv - hole[0].corner.uv).max_by_key(probes_inside);
        shifted(hole, by.unwrap_or_default()).collect()
    }

    /// Finds a point on the surface. The place that is downhill from the last one is taken, unless another is far nearer.
    fn foot_of(&self, point: DVec3, last: Option<Foot>) -> Foot {
        let close = FOUND_SHARE * self.tolerance;
        let Some(last) = last else { return self.surface.nearest(point, close) };
        let downhill = self.surface.descend(point, last.uv);
        if downhill.distance <= 2.0 * last.distance + close {
            return downhill;
        }
        let anywhere = self.surface.nearest(point, close);
        if downhill.distance <= 2.0 * anywhere.distance { downhill } else { anywhere }
    }

    fn locate(&self, points: Vec<(DVec3, Chord)>) -> Outcome<Vec<Located>> {
        let mut located = Vec::new();
        let mut last = None;
        for (point, chord) in points {
            let foot = self.foot_of(point, last);
            if foot.distance > FARTHEST_EDGE || foot.distance.is_nan() {
                return Err("an edge of it lies off its surface");
            }
            let free_way = self.free_way(foot.uv);
            // A pole does not tell where the loop goes on.
            last = free_way.is_none().then_some(foot);
            let node = Node { corner: Corner { point, uv: foot.uv }, chord: Some(chord) };
            located.push(Located { node, free_way });
        }
        Ok(located)
    }

    fn strand(&self, mut points: Vec<(DVec3, Chord)>) -> Outcome<Strand> {
        drop_repeats(&mut points);
        let mut located = self.locate(points)?;
        // Ending on a pole lets that pole take up whatever the loop has turned.
        let after_pole = located.iter().position(|point| point.free_way.is_some()).map_or(0, |pole| pole + 1);
        located.rotate_left(after_pole);
        if located.first().is_none_or(|point| point.free_way.is_some()) {
            return Ok(Strand { nodes: Vec::new(), winding: DVec2::ZERO });
        }
        Ok(self.unwrapped(&located))
    }

    /// The loop without jumps at the seams, and with each pole drawn out into a side.
    fn unwrapped(&self, located: &[Located]) -> Strand {
        let mut nodes = Vec::new();
        let mut last = located[0].node.corner.uv;
        for (index, &Located { mut node, free_way }) in located.iter().enumerate() {
            node.corner.uv += self.whole_turns(last - node.corner.uv);
            if let Some(way) = free_way {
                node.corner.uv[way] = last[way];
                nodes.push(Node { chord: None, ..node });
                node.corner.uv[way] = match located.get(index + 1) {
                    Some(next) => self.leaving_pole(way, [last, node.corner.uv, next.node.corner.uv]),
                    None => located[0].node.corner.uv[way],
                };
            }
            last = node.corner.uv;
            nodes.push(node);
        }
        Strand { winding: self.whole_turns(last - nodes[0].corner.uv), nodes }
    }

    /// The value of the free parameter at which a loop leaves a pole. It runs along the pole with the face on its left.
    fn leaving_pole(&self, way: usize, [last, pole, next]: [DVec2; 3]) -> f64 {
        let Some(period) = self.surface.periods[way] else { return next[way] };
        let sense = (pole[1 - way] - last[1 - way]).signum() * if way == 0 { -1.0 } else { 1.0 };
        // A loop that leaves by the way it came has gone round once.
        let turn = (sense * (next[way] - last[way]) - HAIR).rem_euclid(period) + HAIR;
        last[way] + sense * turn
    }

    fn node(&self, uv: DVec2) -> Node {
        Node { corner: Corner { point: self.surface.point(uv), uv }, chord: None }
    }

    /// The nodes strictly between two places, as few as keep the chords on the surface.
    fn seam(&self, from: DVec2, to: DVec2) -> Vec<Node> {
        const FEWEST_CHORDS: usize = 8;
        const MOST_CHORDS: usize = 4096;
        /// A chord's middle may use this share of the tolerance.
        const SAG_SHARE: f64 = 0.4;
        let at = |count: usize, step: f64| self.node(from.lerp(to, step / count as f64));
        let fits = |count: usize, step: usize| {
            let [start, middle, end] = [0.0, 0.5, 1.0].map(|share| at(count, step as f64 + share).corner.point);
            distance_to_segment(middle, start, end).0 < SAG_SHARE * self.tolerance
        };
        let mut count = FEWEST_CHORDS;
        while count < MOST_CHORDS && !(0..count).all(|step| fits(count, step)) {
            count *= 2;
        }
        (1..count).map(|step| at(count, step as f64)).collect()
    }

    /// The pole on a winding loop's left, or a cone's only one, as a loop that winds the other way.
    fn pole_beside(&self, strand: &Strand) -> Outcome<Strand> {
        const NODES: u32 = 32;
        let (left, start) = (strand.winding.perp(), strand.nodes[0].corner.uv);
        let way = usize::from(left.y != 0.0);
        let [low, high] = self.surface.domain[way].map(|end| start + DVec2::AXES[way] * (end - start[way]));
        let left_first = if left[way] > 0.0 { [high, low] } else { [low, high] };
        let pole = left_first.into_iter().find(|&uv| uv.is_finite() && self.free_way(uv).is_some());
        let pole = pole.ok_or("it has one rim, and no end beyond it")?;
        let point = self.surface.point(pole);
        let places = (0..NODES).map(|step| pole - strand.winding * f64::from(step) / f64::from(NODES));
        let nodes = places.map(|uv| Node { corner: Corner { point, uv }, chord: None });
        Ok(Strand { nodes: nodes.collect(), winding: -strand.winding })
    }

    /// The whole periods that bring a place next to `from`, on the left of a loop with this winding. On a torus the other
    /// rim lies both ways, and the face is on the left.
    fn shift_to_left(&self, place: DVec2, from: DVec2, winding: DVec2) -> DVec2 {
        let left = winding.perp().normalize();
        let nearest = self.whole_turns(from - place);
        let across = self.whole_turns(left * self.surface.periods[usize::from(left.y != 0.0)].unwrap_or(0.0));
        if (place + nearest - from).dot(left) < 0.0 { nearest + across } else { nearest }
    }

    /// The index of the node of `other` that is most nearly straight across from a place on a loop with this winding.
    fn node_across(&self, from: DVec2, winding: DVec2, other: &Strand) -> Option<usize> {
        let aside = |index: usize| {
            let place = other.nodes[index].corner.uv;
            (place + self.shift_to_left(place, from, winding) - from).dot(winding.normalize()).abs()
        };
        (0..other.nodes.len()).min_by(|&a, &b| aside(a).total_cmp(&aside(b)))
    }

    /// Whether a side, in any period, crosses a seam between the seam's ends.
    fn crosses(&self, [from, to]: [DVec2; 2], start: &Node, end: &Node) -> bool {
        let (start, end) = (start.corner.uv, end.corner.uv);
        let (side, seam) = (end - start, to - from);
        self.turns(from - start).any(|by| {
            let [on_seam, on_side] =
                [side, seam].map(|other| (start + by - from).perp_dot(other) / seam.perp_dot(side));
            (HAIR..1.0 - HAIR).contains(&on_seam) && (-HAIR..=1.0 + HAIR).contains(&on_side)
        })
    }

    /// Joins two loops that wind opposite ways by a seam that crosses nothing.
    fn band(&self, first: &Strand, second: &Strand, holes: &[Vec<Node>]) -> Outcome<Vec<Node>> {
        const MOST_TRIES: usize = 128;
        let mut starts = (0..first.nodes.len()).step_by(1 + first.nodes.len() / MOST_TRIES);
        starts.find_map(|start| self.band_from(first, start, second, holes)).ok_or(CROSSING)
    }

    /// The band whose seam leaves the first loop at node `start`, unless that seam would cross something.
    fn band_from(&self, first: &Strand, start: usize, second: &Strand, holes: &[Vec<Node>]) -> Option<Vec<Node>> {
        let from = first.nodes[start].corner.uv;
        let end = self.node_across(from, first.winding, second)?;
        let shift = self.shift_to_left(second.nodes[end].corner.uv, from, first.winding);
        let to = second.nodes[end].corner.uv + shift;
        let lower = first.opened_at(start, DVec2::ZERO);
        let upper = second.opened_at(end, shift + first.winding);
        let of_rims = lower.windows(2).chain(upper.windows(2)).map(|side| (&side[0], &side[1]));
        let of_holes = holes.iter().flat_map(|hole| sides(hole));
        if of_rims.chain(of_holes).any(|(start, end)| self.crosses([from, to], start, end)) {
            return None;
        }
        let seam = self.seam(from, to);
        let mut ring = lower;
        ring.extend(shifted(&seam, first.winding));
        ring.extend(upper);
        ring.extend(seam.iter().rev());
        Some(ring)
    }

    /// The rim of the whole domain, with its seams away from the holes.
    fn whole(&self, holes: &[Vec<Node>]) -> Outcome<Vec<Node>> {
        let [mut low, high] = [0, 1].map(|end| DVec2::new(self.surface.domain[0][end], self.surface.domain[1][end]));
        let size = high - low;
        if !size.is_finite() {
            return Err("it has no bounds");
        }
        for way in 0..2 {
            if let Some(period) = self.surface.periods[way] {
                low[way] = place_for_seam(holes, way, low[way], period).ok_or(CROSSING)?;
            }
        }
        let [bottom, mut top] = [false, true].map(|is_far| self.side_of_domain(low, size, 0, is_far));
        let [mut left, right] = [false, true].map(|is_far| self.side_of_domain(low, size, 1, is_far));
        top.reverse();
        left.reverse();
        let mut ring = Vec::new();
        for side in [bottom, right, top, left] {
            ring.extend(&side[..side.len() - 1]);
        }
        join_coinciding(&mut ring);
        Ok(ring)
    }

    /// One side of the domain, along parameter `way` from low to high, with both its ends. The two sides of a seam get the
    /// very same points.
    fn side_of_domain(&self, low: DVec2, size: DVec2, way: usize, is_far: bool) -> Vec<Node> {
        let across = if is_far { DVec2::AXES[1 - way] * size } else { DVec2::ZERO };
        let is_seam = self.surface.periods[1 - way].is_some();
        let (start, shift) = if is_seam { (low, across) } else { (low + across, DVec2::ZERO) };
        let end = start + DVec2::AXES[way] * size;
        let mut nodes = [vec![self.node(start)], self.seam(start, end), vec![self.node(end)]].concat();
        // A pole is one point all along, and a side that comes round ends on the point where it started.
        let is_pole = self.free_way(start.midpoint(end)) == Some(way);
        let distinct = if is_pole { 1 } else { nodes.len() - usize::from(self.surface.periods[way].is_some()) };
        let first = nodes[0].corner.point;
        for node in &mut nodes[distinct..] {
            node.corner.point = first;
        }
        shifted(&nodes, shift).collect()
    }
}

/// A value of the periodic parameter `way`, from `low` on, at which a seam crosses no hole.
fn place_for_seam(holes: &[Vec<Node>], way: usize, low: f64, period: f64) -> Option<f64> {
    const TRIES: u32 = 64;
    /// The tries lie at an odd share of their steps, since models have their vertices at round ones.
    const ODD_SHARE: f64 = 0.37;
    let is_clear = |seam: &f64| {
        let period_of = |node: &Node| ((node.corner.uv[way] - seam) / period).floor();
        holes.iter().flat_map(|hole| sides(hole)).all(|(start, end)| period_of(start) == period_of(end))
    };
    (0..TRIES).map(|step| low + period * (f64::from(step) + ODD_SHARE) / f64::from(TRIES)).find(is_clear)
}
