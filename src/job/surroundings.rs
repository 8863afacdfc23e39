//! The machine's bodies and linear travel, from the job's `[machine]` table.

use std::f64::consts::{PI, TAU};

use glam::{DAffine3, DVec2, DVec3};

use super::file::{BodyTable, CylinderTable, HolderTable};
use super::{Draft, drives};
use crate::geometry::{Aabb, Mesh, frame_about};
use crate::machine::{LINEAR_LETTERS, Machine, MachineBody, Surroundings, Travel};
use crate::part::Model;
use crate::stock::StartingStock;
use crate::support::diagnostic::Result;
use crate::support::units::LARGEST_COORDINATE_MM;
use crate::tool::HolderStep;

const BODIES: &str = "machine.bodies";
/// A cylinder is taken as a prism of this many sides round it, which is at most 0.06 % wider.
const SIDES: usize = 96;

pub fn resolve(draft: &Draft, machine: Option<&Machine>, stock: &StartingStock) -> Result<Surroundings> {
    let (table, bounds) = (&draft.file.machine, stock.bounds());
    let stated_centre = table.table_centre.map(|centre| point(draft, "machine.table_centre", centre)).transpose()?;
    let table_centre = stated_centre.unwrap_or(bounds.centre().with_z(bounds.min.z));
    let body = |table| body(draft, table, machine, table_centre);
    let bodies: Vec<MachineBody> = table.bodies.iter().flatten().map(body).collect::<Result<_>>()?;
    let travel = travel(draft)?;
    let needs = [
        ("`spindle`", table.spindle.as_ref().is_some_and(|steps| !steps.is_empty())),
        ("`bodies`", !bodies.is_empty()),
        ("`table_centre`", stated_centre.is_some()),
        ("`min` and `max` of each `linear` axis", travel.min.is_finite() && travel.max.is_finite()),
    ];
    let missing = needs.into_iter().filter(|(_, is_given)| !is_given).map(|(key, _)| key).collect();
    Ok(Surroundings { bodies, travel, table_centre, missing })
}

/// The steps of a holder or a spindle.
pub fn steps(draft: &Draft, key: &str, tables: &[HolderTable]) -> Result<Vec<HolderStep>> {
    let size = |value| draft.within(key, value, 0.01..=2000.0);
    let step = |table: &HolderTable| {
        let top_diameter = size(table.top_diameter.unwrap_or(table.diameter))?;
        Ok(HolderStep { diameter: size(table.diameter)?, top_diameter, length: size(table.length)? })
    };
    tables.iter().map(step).collect()
}

fn coordinate(draft: &Draft, key: &str, value: f64) -> Result<f64> {
    draft.within(key, value, -LARGEST_COORDINATE_MM..=LARGEST_COORDINATE_MM)
}

fn point(draft: &Draft, key: &str, [x, y, z]: [f64; 3]) -> Result<DVec3> {
    Ok(DVec3::new(coordinate(draft, key, x)?, coordinate(draft, key, y)?, coordinate(draft, key, z)?))
}

/// A later entry wins where two name the same axis and key.
fn travel(draft: &Draft) -> Result<Travel> {
    let mut travel = Travel::default();
    let end = |given: Option<f64>| given.map(|value| coordinate(draft, "machine.linear", value)).transpose();
    for table in draft.file.machine.linear.iter().flatten() {
        for axis in drives::axes_of(draft, table)? {
            travel.min[axis] = end(table.min)?.unwrap_or(travel.min[axis]);
            travel.max[axis] = end(table.max)?.unwrap_or(travel.max[axis]);
        }
    }
    match (0..3).find(|&axis| travel.min[axis] >= travel.max[axis]) {
        Some(axis) => {
            let message = format!("{} has `min` at or above `max`", LINEAR_LETTERS[axis]);
            Err(draft.error("machine.linear", message, "correct them"))
        }
        None => Ok(travel),
    }
}

fn body(draft: &Draft, table: &BodyTable, machine: Option<&Machine>, table_centre: DVec3) -> Result<MachineBody> {
    let placed = |triangles: Vec<[DVec3; 3]>| {
        let moved = triangles.into_iter().map(|corners| corners.map(|corner| corner + table_centre));
        let flat = || draft.error(BODIES, format!("the {} has no volume", table.name), "correct its size");
        Mesh::new(moved.collect()).filter(|mesh| mesh.closed && mesh.bounds.size().min_element() > 0.0).ok_or_else(flat)
    };
    let mesh = match (table.corners, &table.cylinder, &table.mesh) {
        (Some([first, second]), None, None) => {
            placed(Aabb::around([point(draft, BODIES, first)?, point(draft, BODIES, second)?]).triangles())?
        }
        (None, Some(cylinder), None) => placed(prism(draft, cylinder)?)?,
        (None, None, Some(name)) => {
            Model::read(&draft.locate(name), None)?.into_mesh(Some(DAffine3::from_translation(table_centre)))?
        }
        _ => {
            let message = format!("the {} needs one shape", table.name);
            return Err(draft.error(BODIES, message, "give exactly one of `box`, `cylinder` and `mesh`"));
        }
    };
    Ok(MachineBody { name: table.name.clone(), mesh, first_axis_between: first_axis_between(draft, table, machine)? })
}

fn first_axis_between(draft: &Draft, table: &BodyTable, machine: Option<&Machine>) -> Result<usize> {
    let mut carriers = vec![("bed".to_owned(), 0)];
    let axes = machine.iter().flat_map(|machine| machine.rotary.iter().enumerate());
    carriers
        .extend(axes.filter(|(_, axis)| !axis.is_in_head).map(|(place, axis)| (axis.name().to_string(), place + 1)));
    let found = carriers.iter().find(|(name, _)| name.eq_ignore_ascii_case(&table.moves_with));
    found.map(|(_, place)| *place).ok_or_else(|| {
        let known: Vec<String> = carriers.iter().map(|(name, _)| format!("\"{name}\"")).collect();
        let message =
            format!("the {} cannot move with `{}`, which is no axis of the table", table.name, table.moves_with);
        draft.error(BODIES, message, format!("give one of {} as `moves_with`", known.join(", ")))
    })
}

/// Empty if the cylinder has no length.
fn prism(draft: &Draft, cylinder: &CylinderTable) -> Result<Vec<[DVec3; 3]>> {
    let [bottom, top] = [point(draft, BODIES, cylinder.ends[0])?, point(draft, BODIES, cylinder.ends[1])?];
    let radius =
        0.5 * draft.within(BODIES, cylinder.diameter, 0.01..=LARGEST_COORDINATE_MM)? / (PI / SIDES as f64).cos();
    let Some(axis) = (top - bottom).try_normalize() else { return Ok(Vec::new()) };
    let frame = frame_about(axis, axis.any_orthonormal_vector());
    let spoke =
        |side: usize| frame * (radius * DVec2::from_angle(TAU * (side % SIDES) as f64 / SIDES as f64)).extend(0.0);
    let wedge = |side: usize| {
        let (first, second) = (spoke(side), spoke(side + 1));
        [
            [bottom, bottom + second, bottom + first],
            [bottom + first, bottom + second, top + second],
            [bottom + first, top + second, top + first],
            [top, top + first, top + second],
        ]
    };
    Ok((0..SIDES).flat_map(wedge).collect())
}
