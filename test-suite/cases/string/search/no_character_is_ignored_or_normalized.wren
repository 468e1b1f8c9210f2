//@ rule: string.index-of.result, string.contains.result, string.starts-with.result, string.value.equality
// A comparison by the rules of a culture passes over the first five, and takes the pairs for equal.
for (mark in ["\u00ad", "\u200d", "\ufeff", "\0", "\x01"]) {
  System.write(["ab".indexOf(mark), ("a" + mark + "b").indexOf("ab"), ("a" + mark).indexOf(mark)].join())
  if ("ab".startsWith(mark) || "ab".endsWith(mark) || "ab".contains(mark) || "a" + mark == "a") System.write("!")
}
System.print(".") //> -1-11-1-11-1-11-1-11-1-11.
for (pair in [["\u00e9", "e\u0301"], ["\u00df", "ss"], ["\u212a", "K"]]) {
  System.print(pair[0] == pair[1] || pair[0].contains(pair[1]) || pair[1].startsWith(pair[0]))
}
//> false
//> false
//> false
System.print("a\r\nb".indexOf("\n")) //> 2
