mod cancelling;
mod lossless;
