//@ rule: string.code-points.no-character
var broken = ["\xf0.\x90\xa6", "\xf0\x9f.\xa6", "\xf0\x9f\x90.", "\xe2.\xac", "\xe2\x82.", "\xc3."]
System.print(broken.map {|text| text.codePoints[0] }.toList) //> [-1, -1, -1, -1, -1, -1]
