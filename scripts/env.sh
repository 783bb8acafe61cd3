# shellcheck shell=bash
# Puts the Lean that scripts/setup installed on PATH, after any that is there already.
# Usage: . scripts/env.sh
HML2LEAN_WASM=${XDG_DATA_HOME:-$HOME/.local/share}/hml2lean/lean-wasm
if [ "${HML2LEAN_LEAN:-}" = wasm ]; then
  PATH=$HML2LEAN_WASM/bin:$PATH
else
  PATH=$PATH:$HML2LEAN_WASM/bin:${ELAN_HOME:-$HOME/.elan}/bin
fi
export PATH
