//! Sixteen flags in one number.

/// The places of the bits that are set, from the lowest up.
#[inline(always)]
pub fn each_bit(mut bits: u16) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        // The remainder changes nothing, but it spares the callers their bounds checks.
        let place = (bits != 0).then(|| (bits.trailing_zeros() % u16::BITS) as usize);
        bits &= bits.wrapping_sub(1);
        place
    })
}
