! clause: F2018 16.9 FINDLOC
! dialect: f2018
! Where the first element that equals VALUE lies, or with BACK the last. Zero if there is none.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
integer(int16) :: v(-1:2)
logical :: m(2, 3)
character(len=2) :: s(3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
v = [14_int16, -7_int16, 29_int16, 14_int16]
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
s = ['ca', 'ab', 'cb']
d = 2
! expect: INTEGER*4 1
! expect: INTEGER*4 2
print *, findloc(a, 8, m)
! expect: INTEGER*4 4
print *, findloc(v, 14, back=.true.)
! expect: INTEGER*4 0
! expect: INTEGER*4 2
print *, findloc(a, 1, d)
! expect: INTEGER*4 2
print *, findloc(s, 'ab ')
end
