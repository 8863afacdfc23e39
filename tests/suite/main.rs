//! End-to-end tests, which drive the real binary. They are one program so that they link once.
//!
//! The tests marked `ignore` need the corpus of real files or an outside program; `.ci/run` runs them.

mod apt;
mod bad_input;
mod cases;
mod collisions;
mod command_line;
mod compensation;
mod contact;
mod corpus;
mod doubts;
mod engagement;
mod errors;
mod faults;
mod feeds;
mod flat_end;
mod forces;
mod limits;
mod links;
mod linuxcnc;
mod machine_bodies;
mod manual;
mod motion;
mod nc;
mod optimizer;
mod parts;
mod planning;
mod posted;
mod released;
mod replay;
mod report;
mod reuse;
mod seams;
mod stickouts;
mod support;
mod surface;
mod tilt_replay;
mod tilting;
mod verdict;
mod volumes;
