#!/bin/sh
case $1 in
*crash*) kill -SEGV $$ ;;
*message*) printf 'error: Yes.\n  at %s:1\n' "$1" >&2; exit 2 ;;
*) echo 1 ;;
esac
