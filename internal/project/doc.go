// Package project tests the project as a whole: its manual, its layers, the editors' files and the released API.
package project
