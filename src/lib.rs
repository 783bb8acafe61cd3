//! Checks proofs in many-sorted hybrid modal logic and exports Lean 4 and Coq certificates.
