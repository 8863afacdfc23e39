//! Builds one long list from many short ones, on all threads.

use rayon::prelude::*;

/// Items are made for this many owners by one thread, and joined after this many, which bounds the extra memory.
const PIECE: usize = 1024;
const ROUND: usize = 64 * PIECE;

/// What `add` pushes for each of `count` owners, in order; and where each owner's items start, and then their number.
pub fn concatenate<T: Clone + Send + Sync>(
    count: usize,
    add: impl Fn(usize, &mut Vec<T>) + Sync,
) -> (Vec<T>, Vec<u32>) {
    let (mut all, mut starts) = (Vec::with_capacity(count), Vec::with_capacity(count + 1));
    for round in (0..count).step_by(ROUND) {
        let piece = |first: usize| {
            let (mut items, mut starts) = (Vec::with_capacity(PIECE.min(count)), Vec::new());
            for owner in first..count.min(first + PIECE) {
                starts.push(items.len());
                add(owner, &mut items);
            }
            (items, starts)
        };
        let pieces: Vec<_> = (round..count.min(round + ROUND)).into_par_iter().step_by(PIECE).map(piece).collect();
        let (mut firsts, mut end) = (Vec::new(), all.len());
        for (items, own) in &pieces {
            firsts.push(end);
            starts.extend(own.iter().map(|start| (end + start) as u32));
            end += items.len();
        }
        let item = |index: usize| {
            let piece = firsts.partition_point(|&first| first <= index) - 1;
            pieces[piece].0[index - firsts[piece]].clone()
        };
        all.par_extend((all.len()..end).into_par_iter().with_min_len(PIECE).map(item));
    }
    starts.push(all.len() as u32);
    (all, starts)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_a_plain_loop_where_whole_pieces_are_empty() {
        let own =
            |owner: usize| std::iter::repeat_n(owner, if (owner / 3000).is_multiple_of(2) { 0 } else { owner % 4 });
        for count in [0, 1, PIECE, 2 * ROUND + 5] {
            let (all, starts) = concatenate(count, |owner, items| items.extend(own(owner)));
            assert_eq!(all, (0..count).flat_map(own).collect::<Vec<_>>());
            assert_eq!(starts.len(), count + 1);
            assert!(
                (0..count).all(|owner| own(owner).eq(all[starts[owner] as usize..starts[owner + 1] as usize].to_vec()))
            );
        }
    }
}
