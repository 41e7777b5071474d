C     clause: 6.1.3, 6.7
C     Constant expressions of each arithmetic type obey the usual rules,
C     and take the type of their name as in an assignment.
      DOUBLE PRECISION D, E
      COMPLEX C
      PARAMETER (X = 7/2, Y = 7/2.0, Z = -Y**2, W = 2.0**(-2))
      PARAMETER (D = 1.0D0/3, E = 0.1, C = (1.0,2.0)**2+1, N = -Y)
C     expect: REAL*4 3.0
      PRINT *, X
C     expect: REAL*4 3.5
      PRINT *, Y
C     expect: REAL*4 -12.25
      PRINT *, Z
C     expect: REAL*4 0.25
      PRINT *, W
C     expect: REAL*8 0.3333333333333333D0
      PRINT *, D
C     expect: REAL*8 0.10000000149011612D0
      PRINT *, E
C     expect: COMPLEX*8 (-2.0,4.0)
      PRINT *, C
C     expect: INTEGER*4 -3
      PRINT *, N
      END
