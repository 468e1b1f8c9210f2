//@ rule: newlines.grouping.inner
for (sail in [
  "jib",
  "main"
]) System.print(sail)
//> jib
//> main
