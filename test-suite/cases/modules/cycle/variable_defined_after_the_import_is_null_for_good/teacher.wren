//@ module
import "./pupil" for Ask
var Teacher = "Ms Oduya"
