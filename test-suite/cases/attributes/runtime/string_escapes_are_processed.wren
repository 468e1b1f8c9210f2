//@ rule: attributes.runtime.values
#!text(v = "a\tb", v = "", v = "\u00e9")
class Sample {}
for (text in Sample.attributes.self["text"]["v"]) System.print(text.bytes.toList)
//> [97, 9, 98]
//> []
//> [195, 169]
