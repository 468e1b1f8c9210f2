//@ rule: newlines.grouping.inner, newlines.brackets.before-closing
for (sail in [
  "jib",
  "main"
]) System.print(sail)
//> jib
//> main
