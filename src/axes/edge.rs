//! What a step between the labels of two nodes costs, and the cheapest way to reach every label across one edge.

/// Labels are the cells of a grid, row after row.
#[derive(Debug, Clone, Copy)]
pub struct Grid {
    pub rows: usize,
    pub columns: usize,
    /// The last column lies beside the first, as for an axis that turns without end.
    pub wraps: bool,
}

impl Grid {
    pub fn len(&self) -> usize {
        self.rows * self.columns
    }

    /// The number of columns between two, by the shorter way round if they wrap.
    fn columns_between(&self, one: usize, other: usize) -> usize {
        let apart = one.abs_diff(other);
        if self.wraps { apart.min(self.columns - apart) } else { apart }
    }
}

/// The cost of a step along one side of the grid, by its number of cells.
#[derive(Debug, Clone, Copy)]
pub struct StepCost {
    pub linear: f32,
    pub quadratic: f32,
    /// Each cell past this many costs `excess`, or as much as the cell before if that is more.
    pub longest: usize,
    pub excess: f32,
}

impl StepCost {
    /// No step can be made at all, so labels differ only by a jump.
    pub const NONE: Self = Self { linear: 0.0, quadratic: 0.0, longest: 0, excess: f32::INFINITY };

    fn of(&self, cells: usize) -> f32 {
        let within = cells.min(self.longest) as f32;
        let beyond = if cells > self.longest { (cells - self.longest) as f32 * self.last_slope() } else { 0.0 };
        within * (self.linear + self.quadratic * within) + beyond
    }

    fn last_slope(&self) -> f32 {
        self.excess.max(self.linear + self.quadratic * (2 * self.longest) as f32)
    }

    /// Gives each place of `reached` the cheapest way to it from any row of `costs`, within its column.
    #[inline(always)]
    fn spread_over_rows(&self, costs: &[f32], width: usize, wraps: bool, reached: &mut Vec<f32>) {
        let rows = costs.len() / width;
        reached.clear();
        reached.extend_from_slice(costs);
        for cells in 1..=self.longest.min(if wraps { rows / 2 } else { rows - 1 }) {
            let (price, shift) = (self.of(cells), cells * width);
            lower(&mut reached[shift..], costs, price);
            lower(reached, &costs[shift..], price);
            if wraps {
                lower(reached, &costs[costs.len() - shift..], price);
                lower(&mut reached[costs.len() - shift..], costs, price);
            }
        }
        // Past `longest` every cell has one price, so one sweep each way finds all the longer steps.
        let steps = if wraps { rows + rows / 2 } else { rows };
        for is_downwards in [true, false] {
            let start_of = |step: usize| width * if is_downwards { step % rows } else { rows - 1 - step % rows };
            for step in 1..steps {
                let ranges = [start_of(step), start_of(step - 1)].map(|start| start..start + width);
                if let Ok([row, before]) = reached.get_disjoint_mut(ranges) {
                    lower(row, before, self.last_slope());
                }
            }
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Edge {
    /// The lower number comes first.
    pub nodes: [usize; 2],
    pub between_rows: StepCost,
    pub between_columns: StepCost,
    /// Any two labels can be joined at this price. It must be finite if a step's `excess` is not.
    pub jump: f32,
}

/// Working space for `Edge::spread`.
#[derive(Default)]
pub(super) struct Scratch {
    spread: Vec<f32>,
    transposed: Vec<f32>,
}

/// Unlike `f32::min`, this compiles to one vector instruction. No cost is ever NaN.
#[inline(always)]
fn lesser(one: f32, other: f32) -> f32 {
    if one < other { one } else { other }
}

/// The least of some values. Separate lanes let the loop vectorise.
#[inline(always)]
pub(super) fn least(values: &[f32]) -> f32 {
    let (chunks, rest) = values.as_chunks::<16>();
    let mut lanes = [f32::INFINITY; 16];
    for chunk in chunks {
        lanes = std::array::from_fn(|lane| lesser(lanes[lane], chunk[lane]));
    }
    lanes.iter().chain(rest).copied().fold(f32::INFINITY, lesser)
}

/// Lowers each value to its source plus a price, as far as both lists go.
#[inline(always)]
fn lower(values: &mut [f32], sources: &[f32], price: f32) {
    values.iter_mut().zip(sources).for_each(|(value, source)| *value = lesser(*value, source + price));
}

#[inline(always)]
fn transpose(values: &[f32], width: usize, transposed: &mut [f32]) {
    let height = values.len() / width;
    for (column, target) in transposed.chunks_exact_mut(height).enumerate() {
        target.iter_mut().zip(values.chunks_exact(width)).for_each(|(value, row)| *value = row[column]);
    }
}

impl Edge {
    pub(super) fn cost(&self, grid: Grid, [one, other]: [usize; 2]) -> f32 {
        let rows = (one / grid.columns).abs_diff(other / grid.columns);
        let columns = grid.columns_between(one % grid.columns, other % grid.columns);
        lesser(self.between_rows.of(rows) + self.between_columns.of(columns), self.jump)
    }

    /// Adds to each label's cost that of the step to it from the label `from`.
    #[inline(always)]
    pub(super) fn add_costs_from(&self, grid: Grid, from: usize, costs: &mut [f32], scratch: &mut Scratch) {
        let of_column = |column: usize| self.between_columns.of(grid.columns_between(column, from % grid.columns));
        scratch.spread.clear();
        scratch.spread.extend((0..grid.columns).map(of_column));
        for (row, costs) in costs.chunks_mut(grid.columns).enumerate() {
            let of_row = self.between_rows.of(row.abs_diff(from / grid.columns));
            for (cost, of_column) in costs.iter_mut().zip(&scratch.spread) {
                *cost += lesser(of_row + of_column, self.jump);
            }
        }
    }

    /// Replaces each label's cost by the least of any label's cost plus the step from there. Rows and columns are priced
    /// apart, so this takes two passes of one dimension. The least result is taken off all of them, and returned.
    #[inline(always)]
    pub(super) fn spread(&self, grid: Grid, costs: &mut [f32], scratch: &mut Scratch) -> f32 {
        let Scratch { spread, transposed } = scratch;
        let floor = least(costs);
        self.between_rows.spread_over_rows(costs, grid.columns, false, spread);
        transposed.resize(costs.len(), 0.0);
        transpose(spread, grid.columns, transposed);
        self.between_columns.spread_over_rows(transposed, grid.rows, grid.wraps, spread);
        transpose(spread, grid.rows, costs);
        costs.iter_mut().for_each(|cost| *cost = lesser(*cost - floor, self.jump));
        floor
    }
}
