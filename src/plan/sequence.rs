//! Which tool takes which part of the area, and in what order.

use super::coverage::Coverage;
use super::dots::Dot;
use super::planner::{Planner, Stage, Turn};

/// The first tool is fetched again after the ball only if it then finishes this share of the area.
const WORTH_TOOL_CHANGE: f64 = 0.001;

/// A stage of the program, with the dots that it finishes.
pub struct Operation<'a> {
    /// Among the request's tools.
    pub tool_place: usize,
    /// The tool is back for what the ball after it has left.
    pub is_return: bool,
    pub stage: Stage<'a>,
    pub finished: Vec<Dot>,
}

/// All that is planned, in the order of the program. An operation may have no pass.
pub struct Sequence<'a> {
    pub operations: Vec<Operation<'a>>,
    /// The dots that still have more than the scallop limit.
    pub left: Vec<Dot>,
}

impl<'a> Planner<'a> {
    /// The first tool, the ball if there is one, and the first tool again for what only it can reach.
    pub fn sequence(&self, on_step: impl Fn()) -> Sequence<'a> {
        let mut sequence = Sequence { operations: Vec::new(), left: self.dots.to_vec() };
        for place in 0..self.request.tools.len() {
            let (operation, left) = self.operation(&sequence, place, self.turn_of(place));
            sequence.operations.push(operation);
            sequence.left = left;
            on_step();
        }
        let is_worth_fetching = |dots: &[Dot]| dots.len() as f64 > WORTH_TOOL_CHANGE * self.dots.len() as f64;
        if self.request.tools.len() > 1 && is_worth_fetching(&sequence.left) {
            let (operation, left) = self.operation(&sequence, 0, Turn::Return);
            if is_worth_fetching(&operation.finished) {
                sequence.operations.push(operation);
                sequence.left = left;
            }
        }
        sequence
    }

    /// With the dots that are left after it.
    fn operation(&self, so_far: &Sequence<'a>, tool_place: usize, turn: Turn) -> (Operation<'a>, Vec<Dot>) {
        let tool = &self.request.tools[tool_place].tool;
        let earlier: Vec<&Coverage> = so_far.operations.iter().map(|operation| &operation.stage.coverage).collect();
        let is_untouched = so_far.left.len() == self.dots.len();
        // Over an untouched area the passes run from rim to rim, so no dot is taken out.
        let wanted = if is_untouched { so_far.left.clone() } else { self.within_fit(tool, &so_far.left) };
        let stage = self.stage(tool, &wanted, &earlier, turn);
        let (finished, left) = self.finished_and_left(&so_far.left, &stage.coverage);
        (Operation { tool_place, is_return: turn == Turn::Return, stage, finished }, left)
    }

    fn turn_of(&self, place: usize) -> Turn {
        let tools = self.request.tools;
        let Some(ball) = tools.get(place + 1) else { return Turn::Last };
        let stepover = self.request.scallop.ball_stepover(ball.tool.cutter.radius);
        Turn::BeforeBall { ball_cost: tools[place].feed / ball.feed / stepover }
    }
}
