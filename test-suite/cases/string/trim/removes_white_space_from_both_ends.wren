//@ rule: string.trim.white-space
for (text in [" bay", "bay ", " \t\r\nbay\n\r\t ", "bay"]) System.print("<%(text.trim())>")
//> <bay>
//> <bay>
//> <bay>
//> <bay>
