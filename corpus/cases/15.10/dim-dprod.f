C     clause: 15.10
C     DIM is the difference if that is positive, and otherwise zero.
C     DPROD keeps the digits that a REAL product would lose.
C     expect: INTEGER*4 4
      PRINT *, DIM(7,3)
C     expect: INTEGER*4 0
      PRINT *, DIM(3,7)
C     expect: INTEGER*4 4
      PRINT *, IDIM(-3,-7)
C     expect: INTEGER*4 0
      PRINT *, IDIM(3,3)
C     expect: REAL*4 3.5
      PRINT *, DIM(1.5,-2.0)
C     expect: REAL*4 0.0
      PRINT *, DIM(-2.0,1.5)
C     expect: REAL*8 0.5D0
      PRINT *, DIM(1.5D0,1D0)
C     expect: REAL*8 0.0D0
      PRINT *, DDIM(1D0,1.5D0)
C     expect: REAL*8 16785409.0D0
      PRINT *, DPROD(4097.0,4097.0)
C     expect: REAL*8 -0.010000000298023226D0
      PRINT *, DPROD(0.1,-0.1)
C     expect: REAL*8 1.0000000300949327D60
      PRINT *, DPROD(1E30,1E30)
      END
