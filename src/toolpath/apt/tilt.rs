//! Writes the tilted stretches of an APT file, and the rapids between them.
//!
//! Arcs become chords, because a post-processor takes a CIRCLE only in the plane that is square to the tool.

use super::write::{Writer, stated, template};
use super::{Layout, Origin};
use crate::geometry::Pose;
use crate::toolpath::tilt::{Stop, TiltedText, chord_ends};
use crate::toolpath::{Indexing, Kind, Lean, Program};

impl Layout {
    pub(in crate::toolpath) fn can_tilt(&self, index: usize) -> bool {
        let (before, origin) = (&self.origins[index - 1], &self.origins[index]);
        !before.is_clamped
            && !origin.is_clamped
            && before.multax == origin.multax
            && before.span.end <= origin.span.start
    }

    /// Whether the post-processor must be told that axes follow.
    fn needs_multax(&self, origin: &Origin) -> bool {
        !origin.multax.unwrap_or(self.full_goto.is_some())
    }
}

pub(in crate::toolpath) fn write_tilted(program: &Program, layout: &Layout, indexings: &[Indexing]) -> TiltedText {
    let mut writer = Writer::new(&program.source, &program.path, layout, &[]);
    let (mut chords, mut previous) = (Vec::new(), None::<&Indexing>);
    for indexing in indexings {
        let lean = previous.and_then(|previous| previous.lean);
        if let Some((previous, lean)) = previous.zip(lean) {
            chords.extend((previous.after + 1..=indexing.after).map(|index| (index, writer.tilt_move(index, &lean))));
        }
        writer.index(indexing);
        previous = Some(indexing);
    }
    TiltedText { patched: writer.splice.finish_with_lines(), chords }
}

impl Writer<'_> {
    /// Returns where on the move its written pieces end.
    fn tilt_move(&mut self, index: usize, lean: &Lean) -> Vec<f64> {
        let (origin, motion) = (&self.layout.origins[index], &self.path.moves[index]);
        let as_written = template(&self.source[origin.goto as usize..origin.span.end as usize]);
        let ends = chord_ends(motion);
        self.splice.cut(origin.span.start as usize..origin.span.end as usize);
        for (count, &t) in ends.iter().enumerate() {
            if count > 0 {
                self.splice.out.push_str(self.newline);
            }
            if count > 0 && motion.kind == Kind::Rapid {
                self.splice.out.extend([self.rapid_record(), self.newline]);
            }
            let record =
                self.goto_record(origin, Some(&as_written), stated(motion, lean.applied_to(motion.pose_at(t))), true);
            self.splice.out.push_str(&record);
        }
        self.splice.out.push_str(as_written.tail());
        ends
    }

    fn index(&mut self, indexing: &Indexing) {
        let from = indexing.from;
        let origin = &self.layout.origins[indexing.after];
        let switches = self.layout.needs_multax(origin);
        let mut records: Vec<String> = Vec::new();
        records.extend((switches && from.is_none()).then(|| "MULTAX/ON".to_owned()));
        records.extend(self.way(indexing.after, from, &indexing.way_out.outwards()));
        records.extend(self.way(indexing.after, indexing.lean, &indexing.way_in.inwards()));
        records.extend((switches && indexing.lean.is_none()).then(|| "MULTAX/OFF".to_owned()));
        self.splice.add_lines_after(origin.span.start as usize..origin.span.end as usize, &records, self.newline);
    }

    fn way(&self, after: usize, lean: Option<Lean>, stops: &[Stop]) -> Vec<String> {
        let (origin, motion) = (&self.layout.origins[after], &self.path.moves[after]);
        let on_path = lean.map_or(motion.to, |lean| lean.applied_to(motion.to));
        let mut records = Vec::new();
        for stop in stops {
            let pose = Pose { tip: on_path.at_height(stop.distance), ..on_path };
            records.extend((!stop.is_fed).then(|| self.rapid_record().to_owned()));
            records.push(self.goto_record(origin, None, stated(motion, pose), true));
        }
        records
    }
}
