//@ rule: string.index-of.result
// Each match begins inside an earlier partial match.
System.print("aaab".indexOf("aab")) //> 1
System.print("ababac".indexOf("abac")) //> 2
System.print("abcabcabd".indexOf("abcabd")) //> 3
System.print("bbabab".indexOf("abab")) //> 2
