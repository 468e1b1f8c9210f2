//@ rule: num.from-string.hexadecimal, num.from-string.malformed
var texts = ["0xf", "0x", "0xg", "0xfg", "ff", "x1", "#ff"]
for (element in texts.where {|text| Num.fromString(text) != null }) System.print(element) //> 0xf
