//@ rule: string.replace.result
for (swap in ["$&", "$$", "$0", "$1", "$`", "${0}", "\\0", "\\1", "\\\\", "\%0", "\%1", "\%\%", "&"]) {
  if ("a-z".replace("-", swap) != "a" + swap + "z") System.print(swap)
}
System.print("a-z".replace("-", "$&")) //> a$&z
