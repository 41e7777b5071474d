! clause: F2018 16.9 MAXVAL
! dialect: f2018
! The greatest of the elements that MASK selects.
integer :: a(2, 3)
real :: r(3)
character(len=2) :: s(3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
r = [1.5, -2.0, 6.0]
s = ['ca', 'ab', 'cb']
d = 2
! expect: INTEGER*4 8
! expect: INTEGER*4 8
print *, maxval(a, d)
! expect: REAL*4 1.5
print *, maxval(r, r < 2)
! expect: CHARACTER*2 'cb'
print *, maxval(s)
end
