//@ rule: string.code-points.sequence
var least = "\xe0\xa0\x80"
var greatest = "\xef\xbf\xbf"
System.print((least + greatest).codePoints.toList) //> [2048, 65535]
