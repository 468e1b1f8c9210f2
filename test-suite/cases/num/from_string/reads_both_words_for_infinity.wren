//@ rule: num.from-string.words
for (word in ["inf", "infinity", "INF", "InFiNiTy"]) {
  System.print([Num.fromString(word), Num.fromString("-" + word), Num.fromString("+" + word)])
}
//> [infinity, -infinity, infinity]
//> [infinity, -infinity, infinity]
//> [infinity, -infinity, infinity]
//> [infinity, -infinity, infinity]
