C     clause: 5.4.3
C     The first subscript varies fastest, from its lower bound, in up to
C     seven dimensions.
      DIMENSION M(2,3), N(0:1,-1:0,2), K(1,2,1,1,1,1,2)
      DATA M /1, 2, 3, 4, 5, 6/, N /1, 2, 3, 4, 5, 6, 7, 8/
      DATA K /1, 2, 3, 4/
      I = 2
      J = 1
C     expect: INTEGER*4 2
      PRINT *, M(I,J)
C     expect: INTEGER*4 3
      PRINT *, M(J,I)
C     expect: INTEGER*4 6
      PRINT *, M(I,I+J)
C     expect: INTEGER*4 2
      PRINT *, N(J,-J,J)
C     expect: INTEGER*4 3
      PRINT *, N(0,0,J)
C     expect: INTEGER*4 5
      PRINT *, N(0,-J,I)
C     expect: INTEGER*4 3
      PRINT *, K(J,J,J,J,J,J,I)
      END
