//@ rule: string.code-points.sequence
var least = "\xe0\xa0\x80"
var greatest = "\xef\xbf\xbf"
for (point in (least + greatest).codePoints) System.print(point)
//> 2048
//> 65535
