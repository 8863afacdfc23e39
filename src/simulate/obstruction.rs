//! The things that a tool may run into, and a row's way as each of them sees it.

use smallvec::SmallVec;

use super::{Leg, Row, Scene};
use crate::stock::{Moment, Obstacle, Stock, Stroke};
use crate::tool::Tool;
use crate::toolpath::Toolpath;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Obstruction {
    Part,
    Stock,
    /// These two by their places in the job's lists.
    Fixture(usize),
    Machine(usize),
}

impl Obstruction {
    pub(super) fn all(scene: &Scene) -> Vec<Self> {
        let mut all = vec![Self::Stock];
        all.extend(scene.part.as_ref().map(|_| Self::Part));
        all.extend((0..scene.fixtures.len()).map(Self::Fixture));
        all.extend((0..scene.surroundings.bodies.len()).map(Self::Machine));
        all
    }

    pub fn name(self, scene: &Scene) -> String {
        match self {
            Self::Part => "the part".to_owned(),
            Self::Stock => "the stock".to_owned(),
            Self::Fixture(index) => format!("fixture {}", index + 1),
            Self::Machine(index) => format!("the {}", scene.surroundings.bodies[index].name),
        }
    }
}

/// One tool on a path.
#[derive(Clone, Copy)]
pub(super) struct Course<'a> {
    pub scene: &'a Scene,
    pub path: &'a Toolpath,
    pub stock: &'a Stock<'a>,
    pub tool: &'a Tool,
}

impl<'a> Course<'a> {
    /// `resolution` is the spacing of the points by which machined stock is known.
    pub fn obstacle(&self, obstruction: Obstruction, resolution: f64) -> Obstacle<'a> {
        match (obstruction, self.scene.part.as_deref()) {
            (Obstruction::Part, Some(part)) => Obstacle::TrueSurface(part),
            (Obstruction::Fixture(index), _) => Obstacle::Mesh(&self.scene.fixtures[index]),
            (Obstruction::Machine(index), _) => Obstacle::Mesh(&self.scene.surroundings.bodies[index].mesh),
            _ => Obstacle::Remaining { stock: self.stock, resolution },
        }
    }

    /// A row's strokes in an obstruction's own frame, moved `rise` up the axis, each with the moment at which it ends.
    pub fn strokes(&self, obstruction: Obstruction, row: &Row, rise: f64) -> SmallVec<[(Stroke, Moment); 2]> {
        let raised = |(stroke, now): (Stroke, Moment)| {
            (Stroke { pivots: [0, 1].map(|end| stroke.pivots[end] + rise * stroke.axes[end]), ..stroke }, now)
        };
        let Obstruction::Machine(index) = obstruction else {
            return self.stock.sweeps.between(row.since, row.now).map(raised).collect();
        };
        let (body, leg) = (&self.scene.surroundings.bodies[index], Leg::to_row(row, self.path, self.stock));
        self.scene.strokes_past(body, self.tool, leg).map(|stroke| raised((stroke, row.now))).collect()
    }
}
