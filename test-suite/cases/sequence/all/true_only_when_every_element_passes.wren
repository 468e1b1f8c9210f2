//@ rule: sequence.all.result
for (marks in [[5, 6, 7], [1, 6, 7], [5, 1, 7], [5, 6, 1]]) {
  System.print(marks.all {|mark| mark >= 5 })
}
//> true
//> false
//> false
//> false
