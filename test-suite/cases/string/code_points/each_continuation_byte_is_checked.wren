//@ rule: string.code-points.no-character
var broken = ["\xf0.\x90\xa6", "\xf0\x9f.\xa6", "\xf0\x9f\x90.", "\xe2.\xac", "\xe2\x82.", "\xc3."]
for (text in broken) System.print(text.codePoints[0])
//> -1
//> -1
//> -1
//> -1
//> -1
//> -1
