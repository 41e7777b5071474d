C     clause: 15.10
C     Rounding takes a half away from zero, never to the even neighbour.
C     expect: REAL*4 3.0
      PRINT *, ANINT(2.5)
C     expect: REAL*4 -3.0
      PRINT *, ANINT(-2.5)
C     expect: REAL*4 2.0
      PRINT *, ANINT(2.4)
C     expect: REAL*4 1.0E20
      PRINT *, ANINT(1E20)
C     expect: REAL*8 1.0D0
      PRINT *, ANINT(0.5D0)
C     expect: REAL*8 -4294967297.0D0
      PRINT *, DNINT(-4294967296.5D0)
C     expect: INTEGER*4 1
      PRINT *, NINT(0.5)
C     expect: INTEGER*4 -3
      PRINT *, NINT(-2.5)
C     expect: INTEGER*4 0
      PRINT *, NINT(-0.4)
C     expect: INTEGER*4 2147483647
      PRINT *, NINT(2147483646.5D0)
C     expect: INTEGER*4 -2
      PRINT *, IDNINT(-1.5D0)
C     Adding a half to these would round, and so give one too many.
C     expect: INTEGER*4 0
      PRINT *, NINT(0.49999997)
C     expect: REAL*4 8388609.0
      PRINT *, ANINT(8388609.0)
      END
