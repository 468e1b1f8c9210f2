//@ rule: string.subscript.lone-byte
for (cut in ["\xc3", "\xe2\x82", "\xf0\x9f\x90"]) System.print(cut[0].bytes.toList)
//> [195]
//> [226]
//> [240]
