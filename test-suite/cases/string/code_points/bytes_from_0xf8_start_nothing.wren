//@ rule: string.code-points.no-character
var tail = "\x90\x80\x80\x80\x80"
var points = (0xf8..0xff).map {|first| (String.fromByte(first) + tail).codePoints[0] }
System.print(points.join(" ")) //> -1 -1 -1 -1 -1 -1 -1 -1
