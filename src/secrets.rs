//! Makes secrets, and the digests that are stored in their place.

use sha2::{Digest as _, Sha256};

pub(crate) type Digest = [u8; 32];

/// 256 random bits, as text that is safe in a URL, a header and a shell.
pub(crate) fn generate() -> String {
    hex(&rand::random::<[u8; 32]>())
}

/// SHA-256. A slow hash would add nothing: a secret this long cannot be guessed.
pub(crate) fn digest(bytes: &[u8]) -> Digest {
    Sha256::digest(bytes).into()
}

pub(crate) fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
