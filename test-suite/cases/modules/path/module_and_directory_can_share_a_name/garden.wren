//@ module
import "./garden/rose" for Rose
