# shellcheck shell=sh
# What both mock kernels do.

version() {
  text=$1
  for last; do :; done
  if [ "$last" = --version ]; then echo "$text" && exit; fi
}

# Sets `file`, logs the call, and misbehaves as MOCK_FAULT says: on the files that match MOCK_ONLY, or on all.
start() {
  for file; do :; done
  echo "${0##*/} $*" >>"$MOCK_LOG"
  # shellcheck disable=SC2254 # It is a pattern.
  case $file in ${MOCK_ONLY:-*}) ;; *) return ;; esac
  case ${MOCK_FAULT:-} in
    silent) exit 0 ;;
    crash) echo "Segmentation fault in $file" >&2 && exit 3 ;;
    killed) kill -s KILL $$ ;;
    hang)
      sleep 600 &
      echo "$!" >>"$MOCK_LOG.children"
      wait
      ;;
  esac
}
