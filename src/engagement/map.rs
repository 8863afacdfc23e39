//! A grid of tool axes near the programmed one, and what each would mean at one position.

use glam::{DVec2, DVec3};

/// The axes to be judged: a square of cells, as offsets in radians from the z axis of a frame.
pub struct AxisGrid {
    pub side: usize,
    pub cell: f64,
    /// The x, y and z of each cell's axis.
    pub axes: [Vec<f32>; 3],
}

impl AxisGrid {
    pub fn new(cells_each_way: usize, cell: f64) -> Self {
        let mut grid = Self { side: 2 * cells_each_way + 1, cell, axes: Default::default() };
        grid.axes =
            [0, 1, 2].map(|part| (0..grid.len()).map(|index| Self::axis(grid.offset(index))[part] as f32).collect());
        grid
    }

    pub fn len(&self) -> usize {
        self.side * self.side
    }

    /// The cell with no offset.
    pub fn middle(&self) -> usize {
        self.len() / 2
    }

    pub fn offset(&self, index: usize) -> DVec2 {
        (DVec2::new((index % self.side) as f64, (index / self.side) as f64) - (self.side / 2) as f64) * self.cell
    }

    /// Radians from the middle to a side.
    pub fn half_width(&self) -> f64 {
        self.cell * (self.side / 2) as f64
    }

    /// The z axis turned towards the offset, by its length.
    pub fn axis(offset: DVec2) -> DVec3 {
        let (sin, cos) = offset.length().sin_cos();
        (offset.normalize_or_zero() * sin).extend(cos)
    }
}

/// What each cell of an `AxisGrid` would mean at one position.
#[derive(Default)]
pub struct AxisMap {
    /// In mm.
    pub engagement: Vec<f32>,
    /// 1 where the tip is in the cut, else 0.
    pub tip_in_cut: Vec<f32>,
    /// The sine of the height of the region's highest point over the ball's equator: negative if all is on the ball.
    pub height: Vec<f32>,
    /// The size of the surface error, in mm; empty if no model was given.
    pub error: Vec<f32>,
    pub(super) places: Vec<u32>,
}
