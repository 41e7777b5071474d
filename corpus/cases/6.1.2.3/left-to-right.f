C     clause: 6.1.2.3
C     A chain of products and quotients groups from the left.
      I = 7
      J = 2
      A = 24.0
      B = 4.0
C     expect: INTEGER*4 6
      PRINT *, I/J*J
C     expect: INTEGER*4 7
      PRINT *, I*J/J
C     expect: INTEGER*4 7
      PRINT *, 100/I/J
C     expect: REAL*4 3.0
      PRINT *, A/B/2.0
C     expect: REAL*4 12.0
      PRINT *, A/B*2.0
      END
