C     clause: 6.1.2
C     In fixed form blanks mean nothing, even within a constant or an
C     operator, and a line may end anywhere.
      I = 3
C     expect: INTEGER*4 1000
      PRINT *, 1 0 * * I
C     expect: LOGICAL*4 .TRUE.
      PRINT *, 1.EQ.I-2
C     expect: REAL*4 13.0
      PRINT *, 1.E1+I
C     expect: INTEGER*4 8
      PRINT *, 2*
     &*I
      END
