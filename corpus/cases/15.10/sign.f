C     clause: 15.10, 15.10.1
C     The magnitude of the first argument with the sign of the second. A
C     zero second argument counts as positive, and a zero first argument
C     gives zero.
C     expect: INTEGER*4 -3
      PRINT *, SIGN(3,-1)
C     expect: INTEGER*4 3
      PRINT *, SIGN(-3,0)
C     expect: INTEGER*4 2147483647
      PRINT *, ISIGN(-2147483647,5)
C     expect: INTEGER*4 0
      PRINT *, ISIGN(0,-1)
C     expect: REAL*4 -1.5
      PRINT *, SIGN(-1.5,-2.0)
C     expect: REAL*4 1.5
      PRINT *, SIGN(-1.5,0.0)
C     expect: REAL*4 0.0
      PRINT *, SIGN(0.0,-1.0)
C     expect: REAL*8 -0.1D0
      PRINT *, SIGN(0.1D0,-1D-300)
C     expect: REAL*8 0.1D0
      PRINT *, DSIGN(-0.1D0,2D0)
      END
