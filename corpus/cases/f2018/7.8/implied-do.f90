! clause: F2018 7.8
! dialect: f2018
! An implied DO has an index of its own, and a type converts each value as assignment does.
integer :: i = 7, j, n = 2
! expect: INTEGER*4 11
! expect: INTEGER*4 21
! expect: INTEGER*4 22
! expect: INTEGER*4 7
print *, [((10*i+j, j=1,i), i=1,n), i]
! expect: INTEGER*4 2
! expect: INTEGER*4 0
print *, [integer :: 2.5, -n/4.0, (0.5, i=n,1)]
! expect: CHARACTER*2 'a '
! expect: CHARACTER*2 'bc'
print *, [character(2) :: 'a', 'bcd']
end
