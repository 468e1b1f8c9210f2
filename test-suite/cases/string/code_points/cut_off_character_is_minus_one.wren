//@ rule: string.code-points.no-character
var text = ""
for (byte in "🐦".bytes) {
  text = text + String.fromByte(byte)
  System.print(text.codePoints[0])
}
//> -1
//> -1
//> -1
//> 128038
