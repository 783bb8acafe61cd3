//! Reproducible `.tar.gz` files, packed and unpacked in memory.

use std::io::{self, Read};

use flate2::Compression;
use flate2::bufread::MultiGzDecoder;
use flate2::write::GzEncoder;
use tar::{Archive, Builder, EntryType, Header};

use super::{Files, stays_inside};

/// The most that any archive may unpack to.
pub const SIZE_LIMIT: u64 = 1 << 30;
/// Past this size, content may be at most [`RATIO_LIMIT`] times its packed size, so a small bomb stays small.
const ALLOWANCE: u64 = 64 << 20;
const RATIO_LIMIT: u64 = 100;
const FILE_LIMIT: usize = 100_000;
const PATH_LIMIT: usize = 4096;

/// The same files give the same bytes: no time, owner or order comes from the disk.
pub fn pack(folder: &str, files: &Files) -> io::Result<Vec<u8>> {
    let mut builder = Builder::new(GzEncoder::new(Vec::new(), Compression::default()));
    for (path, content) in files {
        let mut header = Header::new_gnu();
        header.set_entry_type(EntryType::Regular);
        header.set_size(content.len() as u64);
        header.set_mode(0o644);
        header.set_uid(0);
        header.set_gid(0);
        header.set_mtime(0);
        builder.append_data(&mut header, format!("{folder}/{path}"), content.as_slice())?;
    }
    builder.into_inner()?.finish()
}

/// The files, by their paths below the one folder that holds them all, if there is one.
pub fn unpack(packed: &[u8]) -> Result<Files, String> {
    let limit = (ALLOWANCE + RATIO_LIMIT * packed.len() as u64).min(SIZE_LIMIT);
    let mut stream = MultiGzDecoder::new(packed).take(limit);
    let files = read_entries(&mut stream, limit).and_then(|files| read_padding(&mut stream).map(|()| files));
    let files = match files {
        _ if stream.limit() == 0 => return Err(oversized(limit).to_string()),
        Err(refusal) if refusal.kind() == REFUSAL => return Err(refusal.to_string()),
        files => files.map_err(|cause| format!("it is not a whole .tar.gz file ({cause})"))?,
    };
    let top = files.keys().next().and_then(|path| path.find('/').map(|slash| path[..=slash].to_owned()));
    Ok(match top.filter(|top| files.keys().all(|path| path.starts_with(top))) {
        Some(top) => files.into_iter().map(|(path, content)| (path[top.len()..].to_owned(), content)).collect(),
        None => files,
    })
}

const REFUSAL: io::ErrorKind = io::ErrorKind::PermissionDenied;

fn refusal(reason: String) -> io::Error {
    io::Error::new(REFUSAL, reason)
}

fn oversized(limit: u64) -> io::Error {
    refusal(format!("it unpacks to more than {} MiB, the limit for an archive of its size", limit >> 20))
}

fn read_entries(stream: impl Read, limit: u64) -> io::Result<Files> {
    let mut files = Files::new();
    for (count, entry) in Archive::new(stream).entries()?.enumerate() {
        let mut entry = entry?;
        if count >= FILE_LIMIT || entry.path_bytes().len() > PATH_LIMIT {
            return Err(refusal(format!("it is over the limit of {FILE_LIMIT} files, or {PATH_LIMIT} bytes a path")));
        }
        let written = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
        let kind = entry.header().entry_type();
        let path = written.strip_prefix("./").unwrap_or(&written);
        if kind.is_dir() && (matches!(path, "" | ".") || stays_inside(path.strip_suffix('/').unwrap_or(path))) {
            continue;
        }
        if !stays_inside(path) {
            return Err(refusal(format!("the path {written:?} leaves the folder")));
        }
        if !kind.is_file() {
            return Err(refusal(format!("{written:?} is a link or a special file")));
        }
        if entry.size() > limit {
            return Err(oversized(limit));
        }
        let mut content = Vec::new();
        entry.read_to_end(&mut content)?;
        if files.insert(path.to_owned(), content).is_some() {
            return Err(refusal(format!("it holds {written:?} twice")));
        }
    }
    Ok(files)
}

/// Reading to the end checks gzip's checksum, and finds entries hidden after tar's end mark.
fn read_padding(stream: impl Read) -> io::Result<()> {
    for byte in io::BufReader::new(stream).bytes() {
        if byte? != 0 {
            return Err(refusal("it has extra data after its end".into()));
        }
    }
    Ok(())
}
