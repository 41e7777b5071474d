! clause: F2018 16.9 CSHIFT
! dialect: f2018
! Each lane along DIM is turned by its SHIFT.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
integer(int16) :: v(-1:2)
character(len=2) :: s(3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
v = [14_int16, -7_int16, 29_int16, 14_int16]
s = ['ca', 'ab', 'cb']
d = 2
! expect: INTEGER*2 14
! expect: INTEGER*2 14
! expect: INTEGER*2 -7
! expect: INTEGER*2 29
print *, cshift(v, -5)
! expect: INTEGER*4 8
! expect: INTEGER*4 6
! expect: INTEGER*4 -5
! expect: INTEGER*4 8
! expect: INTEGER*4 3
! expect: INTEGER*4 1
print *, cshift(a, [1, -1], d)
! expect: CHARACTER*2 'cb'
! expect: CHARACTER*2 'ca'
! expect: CHARACTER*2 'ab'
print *, cshift(s, d)
end
