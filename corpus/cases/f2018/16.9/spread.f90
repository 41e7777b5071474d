! clause: F2018 16.9 SPREAD
! dialect: f2018
! NCOPIES copies of SOURCE, along a new dimension.
integer :: a(2, 3)
character(len=2) :: s(3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
s = ['ca', 'ab', 'cb']
d = 2
! expect: CHARACTER*2 'ca'
! expect: CHARACTER*2 'ca'
! expect: CHARACTER*2 'ab'
! expect: CHARACTER*2 'ab'
! expect: CHARACTER*2 'cb'
! expect: CHARACTER*2 'cb'
print *, spread(s, 1, d)
! expect: INTEGER*4 3
! expect: INTEGER*4 8
! expect: INTEGER*4 3
! expect: INTEGER*4 8
! expect: INTEGER*4 8
! expect: INTEGER*4 1
! expect: INTEGER*4 8
! expect: INTEGER*4 1
! expect: INTEGER*4 -5
! expect: INTEGER*4 6
! expect: INTEGER*4 -5
! expect: INTEGER*4 6
print *, spread(a, d, 2)
! expect: REAL*4 0.5
! expect: REAL*4 0.5
! expect: REAL*4 0.5
print *, spread(0.5, 1, 3)
end
