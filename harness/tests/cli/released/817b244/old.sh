#!/bin/sh
echo 'Old 2.1'
echo 'debug: started' >&2
case $1 in
*compile*) echo "$1:1: syntax" >&2; exit 1 ;;
*runtime*) printf '  at %s:9\n  at %s:1\npanic: No.\n' "$1" "$1" >&2; exit 2 ;;
*bytes*) printf 'a\377\n' ;;
*crash*) kill -SEGV $$ ;;
*exit*) exit 3 ;;
*hang*) sleep 60 ;;
*) echo 1 ;;
esac
