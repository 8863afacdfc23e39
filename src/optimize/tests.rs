//! The verification and its fallback, fed with proposals that are wrong on purpose.

use glam::DVec3;

use super::*;
use crate::Job;
use crate::geometry::Pose;
use crate::toolpath::NewPoint;

/// The first and last move of the wall's cut that are changed. The axis turns by `degrees` over 20 moves and back.
const STRETCH: Range<usize> = 40..100;

fn turned(job: &Job, about: DVec3, degrees: f64) -> Vec<Replacement> {
    let pose = |index: usize| {
        let share = ((index + 1).saturating_sub(STRETCH.start).min(STRETCH.end - 1 - index) as f64 / 20.0).min(1.0);
        let programmed = job.program.path.moves[index].to;
        Pose::about_centre(
            programmed.at_height(6.0),
            programmed.axis.rotate_axis(about, (share * degrees).to_radians()),
            6.0,
        )
    };
    let replacement = |index: usize| {
        let feed_factor = pose(index - 1).tip.distance(pose(index).tip) / 0.5;
        Replacement { index, points: vec![NewPoint { t: 1.0, pose: pose(index), angles: None, feed_factor }] }
    };
    STRETCH.map(replacement).collect()
}

/// The reasons for which a proposal is turned down; it must then be dropped whole.
fn objections(case: &str, more: &str, propose: impl Fn(&Job) -> Vec<Replacement>) -> Vec<&'static str> {
    let folder = format!("{}/tests/cases/{case}", env!("CARGO_MANIFEST_DIR"));
    let job = Job::from_toml(&(std::fs::read_to_string(format!("{folder}/job.toml")).unwrap() + more), folder).unwrap();
    let (scene, program, progress) = (&job.scene, &job.program, Progress::default());
    let simulation = Simulation::run(scene, &program.path, &scene.stock_for(&program.path), "", progress);
    let verified =
        settle(&Baseline { scene, program, simulation: &simulation, settings: &job.axis, progress }, &[0], |_, _| {
            propose(&job)
        })
        .unwrap();
    assert_eq!(verified.program.source.text == program.source.text, !verified.reverted.is_empty());
    verified.reverted.iter().map(|failure| failure.reason).collect()
}

fn sound(job: &Job) -> Vec<Replacement> {
    turned(job, DVec3::X, 12.0)
}

#[test]
fn a_sound_proposal_passes() {
    assert!(objections("wall", "", sound).is_empty());
}

#[test]
fn each_kind_of_fault_is_caught_and_the_programmed_axes_come_back() {
    let altered = |alter: fn(&mut NewPoint)| {
        objections("wall", "", |job| {
            let mut replacements = sound(job);
            alter(&mut replacements[30].points[0]);
            replacements
        })
    };
    for (reasons, wanted) in [
        (altered(|point| point.pose.tip.x += 0.0015), "leave its path"),
        (altered(|point| point.feed_factor *= 1.03), "speed"),
        (objections("wall", "[axis]\nmax_change = 5", sound), "max_change"),
        (objections("wall", "[axis]\nmax_rate = 0.5", sound), "max_rate"),
        (objections("wall", "[axis]\nclearance = 25", |job| turned(job, DVec3::Z, 15.0)), "clearance"),
        (objections("wall", "", |job| sound(job)[..40].to_vec()), "later move"),
        (objections("wall-published-optimum", "", |job| turned(job, DVec3::NEG_Y, 15.0)), "more flute"),
    ] {
        assert!(reasons.iter().any(|reason| reason.contains(wanted)), "`{wanted}` is not in {reasons:?}");
    }
}

#[test]
fn a_stretch_that_fails_whole_is_dropped_without_a_second_search() {
    let searches = std::cell::Cell::new(0);
    let reasons = objections("wall-published-optimum", "", |job| {
        searches.set(searches.get() + 1);
        turned(job, DVec3::NEG_Y, 15.0)
    });
    assert_eq!((reasons.len(), searches.get()), (1, 1), "{reasons:?}");
}
