! clause: F2018 16.9 EOSHIFT
! dialect: f2018
! Each lane along DIM is moved by its SHIFT, and filled from BOUNDARY.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
integer(int16) :: v(-1:2)
character(len=2) :: s(3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
v = [14_int16, -7_int16, 29_int16, 14_int16]
s = ['ca', 'ab', 'cb']
d = 2
! expect: INTEGER*2 0
! expect: INTEGER*2 14
! expect: INTEGER*2 -7
! expect: INTEGER*2 29
print *, eoshift(v, -1)
! expect: INTEGER*4 -5
! expect: INTEGER*4 80
! expect: INTEGER*4 70
! expect: INTEGER*4 8
! expect: INTEGER*4 70
! expect: INTEGER*4 1
print *, eoshift(a, [2, -1], [70, 80], d)
! expect: CHARACTER*2 'cb'
! expect: CHARACTER*2 '  '
! expect: CHARACTER*2 '  '
print *, eoshift(s, d)
end
