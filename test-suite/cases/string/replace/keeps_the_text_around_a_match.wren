//@ rule: string.replace.result
for (text in ["#ab", "a#b", "ab#", "#", "##"]) System.print(text.replace("#", "<>"))
//> <>ab
//> a<>b
//> ab<>
//> <>
//> <><>
